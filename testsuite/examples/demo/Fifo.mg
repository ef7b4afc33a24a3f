GENERIC MODULE Fifo(Element);

TYPE Link = REF RECORD element: Element.T; next: Link := NIL END;

REVEAL T = BRANDED REF RECORD front, back: Link := NIL END;

PROCEDURE New (): T =
  BEGIN
    RETURN NEW(T)
  END New;

PROCEDURE IsEmpty (queue: T): BOOLEAN =
  BEGIN
    RETURN queue.front = NIL
  END IsEmpty;

PROCEDURE Add (queue: T; READONLY element: Element.T) =
  VAR link := NEW(Link, element := element);
  BEGIN
    IF IsEmpty(queue) THEN queue.front := link ELSE queue.back.next := link END;
    queue.back := link
  END Add;

PROCEDURE Take (queue: T): Element.T =
  VAR link := queue.front;
  BEGIN
    queue.front := link.next;
    RETURN link.element
  END Take;

BEGIN
END Fifo.
