INTERFACE Date;
(* Moments as the Gregorian calendar and the clocks of some time zone show them. *)

IMPORT Time;

TYPE
  Month = {Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec};
  WeekDay = {Sun, Mon, Tue, Wed, Thu, Fri, Sat};

  T = RECORD
    year: CARDINAL;
    month: Month;
    day: [1 .. 31];
    hour: [0 .. 23];
    minute: [0 .. 59];
    second: [0 .. 60];
    offset: INTEGER; (* seconds by which the zone's clocks were then behind UTC *)
    zone: TEXT;      (* its name at that moment, such as "CEST" *)
    weekDay: WeekDay
  END;

  TimeZone <: REFANY;

VAR Local, UTC: TimeZone;
(* The system's zone, which the variable TZ can set; and the one named "GMT". *)

PROCEDURE FromTime (t: Time.T; z: TimeZone := NIL): T;
(* The date in "z", or in "Local" for NIL, of the second that holds "t". It is a
   checked runtime error if that is before the year 0. *)

EXCEPTION Error;

PROCEDURE ToTime (READONLY d: T): Time.T RAISES {Error};
(* The moment "d", going by "offset" and ignoring "zone" and "weekDay". Days past
   the end of the month run on into the next. "Error" means that "d" is too far
   off for a "Time.T" to hold to the second. *)

END Date.
