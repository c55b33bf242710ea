"""The text of the Notes sheet."""

NOTES = {
    "What agreement proves": [
        "Each expected value is what Annuitas itself gave, without Excel, when this workbook was "
        "built. So agreement after a full recalculation proves that Excel reaches every function, "
        "passes its arguments intact and gets the same answer. It does not prove that the "
        "mathematics is right: the manual's validation page sets that beside published figures.",
        "Expected values are constants, rounded to seven significant digits. The tolerance is a "
        "share of the expected value, or of 0.001 if that is more. Where an example gives a table, "
        "one cell is compared.",
        "Checks also tries the rules for text, blanks, dates, currency formats and errors, and so "
        "leaves two messages among the latest errors. Its one published figure is from the AM92 "
        "tables of the Continuous Mortality Investigation.",
    ],
    "If they do not agree": [
        "#NAME? means that Excel does not know the function. Open function-tour.xlsm from the "
        "Annuitas tab, and enable its macros.",
        "#VALUE! in every row means that Python does not start. Run: annuitas doctor",
        "ANNUITAS_ERRORS() lists the message behind each #VALUE! and #NUM!. It changes with every "
        "calculation, so it is the one function that has no row here.",
        "Another release of Annuitas differs in ANNUITAS_VERSION. Use the tour that came with it.",
    ],
}
