// Go preempts its threads with SIGURG too, and has small stacks.
package main

// #cgo LDFLAGS: -L${SRCDIR} -lwork -Wl,-rpath,${SRCDIR}
// #include "libwork.h"
import "C"

import (
	"fmt"
	"runtime"
)

func main() {
	C.work_start(0, nil)
	results := make(chan bool)
	for i := 0; i < 4; i++ {
		go func() {
			intact := true
			for j := 0; j < 50; j++ {
				intact = bool(C.Work_Churn()) && intact
				runtime.GC()
			}
			results <- intact
		}()
	}
	fmt.Print(<-results, <-results, <-results, <-results)
}
