GENERIC INTERFACE PQueue (Priority);
(* Queues that yield the element of least priority first. "Priority" declares
   "T", which is not an open array, a text constant "Brand", and a total order,

|    PROCEDURE Compare (a, b: T): [-1 .. 1];

   whose parameters may also be READONLY. A queue has no lock: only "size" and
   "min" may run in several threads at once. *)

CONST
  Brand = "(PQueue " & Priority.Brand & ")";
  DefaultBrand = "(Default " & Brand & ")";
  EltBrand = "(PQueueElt " & Priority.Brand & ")";

EXCEPTION
  Empty;
  NotInQueue;

TYPE
  Elt <: OBJECT priority: Priority.T END;
  (* Subtypes add the client's data. An element is in at most one queue at a
     time, and meanwhile only "change" may alter its priority. *)

  T = OBJECT
      METHODS
        insert (READONLY elt: Elt);
        delete (elt: Elt) RAISES {NotInQueue};
        size   (): CARDINAL;

        min       (): Elt RAISES {Empty};
        deleteMin (): Elt RAISES {Empty};
        (* Return an element of least priority. "deleteMin" also removes it. *)

        change (elt: Elt; newP: Priority.T) RAISES {NotInQueue};
        (* Give "elt" the priority "newP". *)
      END;

  Default <: DefaultPub;
  DefaultPub = T OBJECT
               METHODS
                 init (sizeHint: CARDINAL := 10): Default;
                 (* Make the queue empty, with room for "sizeHint" elements. *)

                 fromArray (READONLY e: ARRAY OF Elt): Default;
                 (* Instead of "init": make it hold just "e", in linear time. *)

                 pCompare (READONLY p1, p2: Priority.T): [-1 .. 1];
                 (* "Priority.Compare", unless a subtype overrides it. *)
               END;
  (* A binary heap. "size" and "min" take constant time, and the other methods
     of "T" O(log n). *)

END PQueue.
