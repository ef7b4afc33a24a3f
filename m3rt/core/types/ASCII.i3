INTERFACE ASCII;
(* Names, classes and case mappings of the ASCII characters. Codes above 127
   are in no class but "All", and map to themselves. *)

TYPE
  Range = ['\x00' .. '\xFF'];
  Set = SET OF Range;

CONST
  NUL = '\x00'; SOH = '\x01'; STX = '\x02'; ETX = '\x03'; EOT = '\x04'; ENQ = '\x05';
  ACK = '\x06'; BEL = '\x07'; BS  = '\x08'; HT  = '\x09'; NL  = '\x0A'; VT  = '\x0B';
  NP  = '\x0C'; CR  = '\x0D'; SO  = '\x0E'; SI  = '\x0F'; DLE = '\x10'; DC1 = '\x11';
  DC2 = '\x12'; DC3 = '\x13'; DC4 = '\x14'; NAK = '\x15'; SYN = '\x16'; ETB = '\x17';
  CAN = '\x18'; EM  = '\x19'; SUB = '\x1A'; ESC = '\x1B'; FS  = '\x1C'; GS  = '\x1D';
  RS  = '\x1E'; US  = '\x1F'; SP  = '\x20'; DEL = '\x7F';

  Lowers        = Set{'a' .. 'z'};
  Uppers        = Set{'A' .. 'Z'};
  Digits        = Set{'0' .. '9'};
  Letters       = Lowers + Uppers;
  AlphaNumerics = Digits + Letters;
  Spaces        = Set{HT, NL, NP, CR, SP};
  Graphics      = Set{SP .. '~'};
  Punctuation   = Graphics - AlphaNumerics; (* includes the blank *)
  Controls      = Set{NUL .. US, DEL};
  Asciis        = Set{NUL .. DEL};
  All           = Set{NUL .. LAST(Range)};

(* Treat these variables as constants. *)
VAR
  Upper, Lower: ARRAY Range OF Range; (* change letters only *)
  Control     : ARRAY Range OF Range; (* keeps the low five bits of "Graphics" *)

END ASCII.
