' Carries a worksheet function's call to Python, and its result back.
Option Explicit
Option Private Module

Private Const ADD_IN As String = "annuitas.xlam"
Private Const REFUSED As Long = vbObjectError + 513
' Excel shows #VALUE! for the whole of an array that holds longer text.
Private Const LONGEST_TEXT As Long = 255

' XLPy reads its configuration many times over, so it is asked once and not for each cell.
Private connection As Object
Private nextAttempt As Date
Private lastFailure As String

Public Function CallAnnuitas(ByVal title As String, ByVal given As Variant, Optional ByVal takesDates As Boolean) As Variant
    Dim k As Long, values As Variant
    On Error GoTo failed
    If takesDates Then RefuseDatesFrom1904
    values = Array()
    If UBound(given) >= 0 Then ReDim values(0 To UBound(given))
    For k = 0 To UBound(given)
        If IsObject(given(k)) Then values(k) = CellsOf(given(k)) Else values(k) = given(k)
    Next k
    CallAnnuitas = ForExcel(Ask("addin.udfs", title, values))
    Exit Function
failed:
    Report title & ": " & Err.Description
    CallAnnuitas = CVErr(xlErrValue)
End Function

' The table of ANNUITAS_ERRORS. If Python cannot be reached, it says why.
Public Function LatestMessages() As Variant
    Dim table As Variant
    table = CallAnnuitas("ANNUITAS_ERRORS", Array())
    If Not IsArray(table) Then
        ReDim table(0 To 1, 0 To 1)
        table(0, 0) = "time"
        table(0, 1) = "message"
        table(1, 0) = Format$(Now, "hh:nn:ss")
        table(1, 1) = "Python failed; run annuitas doctor. " & lastFailure
    End If
    LatestMessages = table
End Function

Public Sub Reconnect()
    Set connection = Nothing
    nextAttempt = 0
End Sub

' For live templates. An error would not reach them through Application.Run, but open a dialog.
Public Function SharedPython() As Object
    On Error Resume Next
    Set SharedPython = XLPy()
End Function

Private Sub Report(ByVal message As String)
    On Error Resume Next
    Ask "addin.vba.failures", "record", Array(message)
End Sub

' The brackets pass copies: pywin32 would try to write back to a reference.
Private Function Ask(ByVal source As String, ByVal title As String, ByVal values As Variant) As Variant
    If Not connection Is Nothing Then
        ' If that process has ended, another is started.
        On Error Resume Next
        Ask = connection.CallUDF((source), (title), (values))
        If Err.Number = 0 Then Exit Function
        Set connection = Nothing
    End If
    On Error GoTo 0
    If Now < nextAttempt Then Err.Raise REFUSED, , lastFailure
    On Error GoTo failed
    If Not ThisWorkbook.IsAddin Then Set connection = PythonOfAddIn()
    If connection Is Nothing Then Set connection = XLPy()
    Ask = connection.CallUDF((source), (title), (values))
    Exit Function
failed:
    lastFailure = Err.Description
    ' A traceback names the cause at its end.
    If Len(lastFailure) > 215 Then lastFailure = Left$(lastFailure, 60) & " ... " & Right$(lastFailure, 150)
    ' xlwings waits up to two minutes for a start, which must not happen for every cell.
    If connection Is Nothing Then nextAttempt = Now + TimeSerial(0, 0, 30)
    Err.Raise REFUSED, , lastFailure
End Function

' A live template's own XLPy fits only the xlwings that built it. The add-in's is always current.
Private Function PythonOfAddIn() As Object
    On Error GoTo absent
    If Application.Workbooks(ADD_IN).IsAddin Then Set PythonOfAddIn = Application.Run(ADD_IN & "!SharedPython")
absent:
End Function

Private Sub RefuseDatesFrom1904()
    If TypeName(Application.Caller) <> "Range" Then Exit Sub
    If Application.Caller.Worksheet.Parent.Date1904 Then Err.Raise REFUSED, , "takes dates, and this workbook counts them from 1904"
End Sub

' Value2, because Value rounds a cell in a currency format to four decimals.
Private Function CellsOf(ByVal area As Range) As Variant
    Dim used As Range
    ' Value2 would give the first area alone.
    If area.Areas.Count > 1 Then Err.Raise REFUSED, , area.Address(False, False) & " has several areas; give one range"
    If area.Rows.Count = area.Worksheet.Rows.Count Then
        Set used = area.Worksheet.UsedRange
        Set area = area.Resize(used.Row + used.Rows.Count - 1, area.Columns.Count)
    End If
    If area.Columns.Count = area.Worksheet.Columns.Count Then
        Set used = area.Worksheet.UsedRange
        Set area = area.Resize(area.Rows.Count, used.Column + used.Columns.Count - 1)
    End If
    CellsOf = area.Value2
End Function

' xlwings gives one value, one row, or rows and columns.
Private Function ForExcel(ByVal answer As Variant) As Variant
    Dim r As Long, c As Long
    If Not IsArray(answer) Then
        If VarType(answer) = vbString Then answer = TextOrError(answer, Len(answer))
    ElseIf HasRows(answer) Then
        For c = LBound(answer, 2) To UBound(answer, 2)
            For r = LBound(answer, 1) To UBound(answer, 1)
                If VarType(answer(r, c)) = vbString Then answer(r, c) = TextOrError(answer(r, c), LONGEST_TEXT)
            Next r
        Next c
    Else
        For c = LBound(answer) To UBound(answer)
            If VarType(answer(c)) = vbString Then answer(c) = TextOrError(answer(c), LONGEST_TEXT)
        Next c
    End If
    ForExcel = answer
End Function

Private Function HasRows(ByRef table As Variant) As Boolean
    On Error Resume Next
    HasRows = UBound(table, 2) >= LBound(table, 2)
End Function

Private Function TextOrError(ByVal words As String, ByVal longest As Long) As Variant
    Select Case words
        Case "#NULL!": TextOrError = CVErr(2000)
        Case "#DIV/0!": TextOrError = CVErr(2007)
        Case "#VALUE!": TextOrError = CVErr(2015)
        Case "#REF!": TextOrError = CVErr(2023)
        Case "#NAME?": TextOrError = CVErr(2029)
        Case "#NUM!": TextOrError = CVErr(2036)
        Case "#N/A": TextOrError = CVErr(2042)
        Case "#SPILL!": TextOrError = CVErr(2045)
        Case "#CALC!": TextOrError = CVErr(2050)
        Case Else: TextOrError = Left$(words, longest)
    End Select
End Function
