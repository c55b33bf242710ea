' Gives the Function Wizard its help. Excel refuses that until a workbook is in view, and an
' add-in opens before any is.
Option Explicit

Private WithEvents waiting As Application

Private Sub Workbook_Open()
    Set waiting = Application
    If Not Application.ActiveWorkbook Is Nothing Then GiveHelp
End Sub

Private Sub waiting_WorkbookActivate(ByVal Wb As Workbook)
    GiveHelp
End Sub

Private Sub GiveHelp()
    Dim wasSaved As Boolean
    wasSaved = Me.Saved
    On Error GoTo later
    DescribeAll
    Set waiting = Nothing
later:
    Me.Saved = wasSaved
End Sub
