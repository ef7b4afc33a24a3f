INTERFACE FmtTime;
(* Dates as texts, in English. A day before the tenth is padded with a space. *)

IMPORT Date, Time;

PROCEDURE DateLong (READONLY d: Date.T): TEXT;
(* Like "Sun Sep  9 01:46:40 GMT 2001". *)

PROCEDURE DateShort (READONLY d: Date.T): TEXT;
(* Like "Sep  9 01:46". *)

PROCEDURE Long (t: Time.T; z: Date.TimeZone := NIL): TEXT;
PROCEDURE Short (t: Time.T; z: Date.TimeZone := NIL): TEXT;
(* The same, for "Date.FromTime(t, z)". *)

CONST
  WeekDay = ARRAY Date.WeekDay OF TEXT{"Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"};
  Month = ARRAY Date.Month OF TEXT{"Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep",
                                   "Oct", "Nov", "Dec"};

END FmtTime.
