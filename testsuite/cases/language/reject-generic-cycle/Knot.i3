INTERFACE Knot = Box(Knot) END Knot. (* ERROR import-cycle *)
