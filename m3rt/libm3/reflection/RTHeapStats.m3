MODULE RTHeapStats;

IMPORT RTutils;

PROCEDURE ReportReachable () =
  BEGIN
    RTutils.Heap(suppressZeros := TRUE, presentation := RTutils.HeapPresentation.ByByteCount)
  END ReportReachable;

BEGIN
END RTHeapStats.
