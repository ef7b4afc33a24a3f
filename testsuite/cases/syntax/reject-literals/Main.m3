(* Each bad literal gets one error, and its neighbours at the edge of the rule get none. *)
MODULE Main;
CONST
  Fine = 2_1 + 16_fF + 10_9 + ORD('\377') + ORD('\xfF') + ORD(W'\177777') + ORD('"');
  Reals = 3.4028235E38; Tiny = 1.0E-60; Double = 1.0d+308;
  Base = 17_1; (* ERROR bad-number *)
  Grouped = 1_000; (* ERROR bad-number *)
  Digit = 2_102; (* ERROR bad-number *)
  NoDigits = 16_; (* ERROR bad-number *)
  FromC = 0xFF; (* ERROR bad-number *)
  NoPoint = 1E6; (* ERROR bad-number *)
  NoFraction = 1.; (* ERROR bad-number *)
  NoExponent = 1.0E; (* ERROR bad-number *)
  Huge = 18446744073709551616; (* ERROR number-too-large *)
  Overflow = 3.5E38; (* ERROR number-too-large *)
  Quad = 1.0X4932; (* WARNING number-too-large *)
  Unknown = "\a"; (* ERROR bad-escape *)
  Octal = "\400"; (* ERROR bad-escape *)
  ShortHex = "\xF"; (* ERROR bad-escape *)
  ShortWide = W"\xFF"; (* ERROR bad-escape *)
  Narrow = "\U000041"; (* ERROR bad-escape *)
  Beyond = W"\U110000"; (* ERROR bad-escape *)
  Empty = ''; (* ERROR bad-character-literal *)
  Two = 'ab'; (* ERROR bad-character-literal *)
  Quote = '''; (* ERROR bad-character-literal *)
  Euro = '€'; (* ERROR bad-character-literal *)
  Open = "no end; (* ERROR unclosed-literal *)
BEGIN
END Main.
