INTERFACE Unicode;
(* Names, classes and cases of WIDECHARs. A surrogate is an undefined
   character like any other. The answers are those of the C library's locale
   "C.UTF-8"; on a system without it, they cover only ASCII. *)

TYPE T = WIDECHAR;

CONST
  NUL = W'\x0000'; SOH = W'\x0001'; STX = W'\x0002'; ETX = W'\x0003'; EOT = W'\x0004'; ENQ = W'\x0005';
  ACK = W'\x0006'; BEL = W'\x0007'; BS = W'\x0008';  HT = W'\x0009';  NL = W'\x000A';  VT = W'\x000B';
  NP = W'\x000C';  CR = W'\x000D';  SO = W'\x000E';  SI = W'\x000F';  DLE = W'\x0010'; DC1 = W'\x0011';
  DC2 = W'\x0012'; DC3 = W'\x0013'; DC4 = W'\x0014'; NAK = W'\x0015'; SYN = W'\x0016'; ETB = W'\x0017';
  CAN = W'\x0018'; EM = W'\x0019';  SUB = W'\x001A'; ESC = W'\x001B'; FS = W'\x001C';  GS = W'\x001D';
  RS = W'\x001E';  US = W'\x001F';  SP = W'\x0020';  DEL = W'\x007F'; PAD = W'\x0080'; HOP = W'\x0081';
  BPH = W'\x0082'; NBH = W'\x0083'; IND = W'\x0084'; NEL = W'\x0085'; SSA = W'\x0086'; ESA = W'\x0087';
  HTS = W'\x0088'; HTJ = W'\x0089'; VTS = W'\x008A'; PLD = W'\x008B'; PLU = W'\x008C'; RI = W'\x008D';
  SS2 = W'\x008E'; SS3 = W'\x008F'; DCS = W'\x0090'; PU1 = W'\x0091'; PU2 = W'\x0092'; STS = W'\x0093';
  CCH = W'\x0094'; MW = W'\x0095';  SPA = W'\x0096'; EPA = W'\x0097'; SOS = W'\x0098'; SGCI = W'\x0099';
  SCI = W'\x009A'; CSI = W'\x009B'; ST = W'\x009C';  OSC = W'\x009D'; PM = W'\x009E';  APC = W'\x009F';
  NBSP = W'\x00A0';

PROCEDURE IsDefined (t: T): BOOLEAN;
PROCEDURE IsASCII (t: T): BOOLEAN;
PROCEDURE IsLetter (t: T): BOOLEAN;
PROCEDURE IsLetterOrDigit (t: T): BOOLEAN;

PROCEDURE IsSpace (t: T): BOOLEAN;
(* The spaces that forbid a line break do not count. *)

PROCEDURE IsDigit (t: T): BOOLEAN;
(* Whether "t" is a decimal digit of some script. *)

PROCEDURE ToDigitValue (t: T): CARDINAL;
(* Its value, or "LAST(CARDINAL)" if it is none. *)

PROCEDURE IsUpperCase (t: T): BOOLEAN;
PROCEDURE IsLowerCase (t: T): BOOLEAN;
PROCEDURE IsTitleCase (t: T): BOOLEAN;
(* At most one holds. Title case is for a pair of letters, of which only the
   first is a capital. *)

PROCEDURE ToUpperCase (t: T): T;
PROCEDURE ToLowerCase (t: T): T;
PROCEDURE ToTitleCase (t: T): T;
(* The same letter in that case, or "t" if there is none. *)

END Unicode.
