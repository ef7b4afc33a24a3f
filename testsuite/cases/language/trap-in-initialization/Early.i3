INTERFACE Early;
VAR level: [0..1] := 1;
END Early.
