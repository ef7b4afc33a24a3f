INTERFACE Lost = Nowhere(Whole) END Lost. (* ERROR missing-generic *)
