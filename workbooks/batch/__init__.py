"""One workbook for each row of a file of cases.

Workers compute and return bytes. Only the process that was started writes to the folder, so the
same job runs in that process, in several, or on a cluster that shares no disk with it.
"""
