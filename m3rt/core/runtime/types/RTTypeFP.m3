MODULE RTTypeFP;

IMPORT Fingerprint, RTType;
FROM RTType IMPORT Typecode;

PROCEDURE ToFingerprint (tc: Typecode): Fingerprint.T =
  BEGIN
    RETURN Fingerprint.T{RTType.Get(tc).fingerprint}
  END ToFingerprint;

PROCEDURE FromFingerprint (READONLY fp: Fingerprint.T): Typecode =
  BEGIN
    FOR tc := 0 TO RTType.MaxTypecode() DO
      IF RTType.Get(tc).fingerprint = fp.byte THEN RETURN tc END
    END;
    RETURN RTType.NoSuchType
  END FromFingerprint;

BEGIN
END RTTypeFP.
