INTERFACE Utypes;
(* The types that the Unix interfaces use. Each is wide enough for every system,
   and those interfaces convert. They need not match C's types of these names. *)

IMPORT Cstdint;

TYPE
  int8_t = Cstdint.int8_t;     uint8_t = Cstdint.uint8_t;     u_int8_t = uint8_t;
  int16_t = Cstdint.int16_t;   uint16_t = Cstdint.uint16_t;   u_int16_t = uint16_t;
  int32_t = Cstdint.int32_t;   uint32_t = Cstdint.uint32_t;   u_int32_t = uint32_t;
  int64_t = Cstdint.int64_t;   uint64_t = Cstdint.uint64_t;   u_int64_t = uint64_t;
  u_short = uint16_t;
  u_int = uint32_t;

  size_t = INTEGER;   ssize_t = INTEGER;   socklen_t = INTEGER;
  pid_t = INTEGER;    uid_t = INTEGER;     gid_t = INTEGER;       mode_t = INTEGER;
  time_t = LONGINT;   dev_t = LONGINT;     ino_t = LONGINT;       nlink_t = LONGINT;
  off_t = int64_t;

END Utypes.
