INTERFACE OSConfig;
(* The conventions of the operating system, and facts about the machine and the
   user. *)

IMPORT OSSyntax;

CONST
  ArcSep: CHAR = OSSyntax.ArcSep;   (* between the arcs of a pathname: '/' *)
  PathSep: CHAR = OSSyntax.PathSep; (* between the pathnames of a search path: ':' *)
  LineSep: TEXT = OSSyntax.LineSep; (* after each line of a text file: "\n" *)

  UnixEpoch: LONGREAL = 0.0D0; (* the "Time.T" at which 1970 began in UTC *)

PROCEDURE HostName (): TEXT;
PROCEDURE HostArchitecture (): TEXT;
PROCEDURE OSName (): TEXT;
PROCEDURE OSVersion (): TEXT;
(* What the command "uname" prints with -n, -m, -s and -r. *)

PROCEDURE UserName (): TEXT;
PROCEDURE UserHome (): TEXT;
(* The environment variables USER and HOME or, lacking those, the system's record
   of the user. NIL if there is neither. *)

END OSConfig.
