INTERFACE RegionRep;
(* A region that is not a rectangle is a list of level bands, from north to
   south. Each has the spans that it covers, from west to east. No band or span
   is empty, no two spans touch, and two bands that touch have different
   spans. The arrays are shared, so they must not be changed. *)

IMPORT Interval, Region;

TYPE
  HList = REF ARRAY OF Interval.T;
  VEntry = RECORD v: Interval.T; h: HList END;
  VList = Region.P;

REVEAL Region.P = BRANDED "Region.P" REF ARRAY OF VEntry;

END RegionRep.
