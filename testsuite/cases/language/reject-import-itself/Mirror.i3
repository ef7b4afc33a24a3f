INTERFACE Mirror;
IMPORT Mirror; (* ERROR import-cycle *)
END Mirror.
