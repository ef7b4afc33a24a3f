INTERFACE Native;

EXCEPTION Stop;

<*EXTERNAL start_thread*> PROCEDURE Start (work: PROCEDURE (data: ADDRESS): ADDRESS; data: ADDRESS);
<*EXTERNAL join_thread*> PROCEDURE Join (): ADDRESS;
<*EXTERNAL meet*> PROCEDURE Meet (); (* Returns once both threads have called it. *)
<*EXTERNAL twice*> PROCEDURE Twice (work: PROCEDURE () RAISES {Stop}) RAISES {Stop};

END Native.
