INTERFACE Plain = Whole() END Plain. (* ERROR missing-generic *)
