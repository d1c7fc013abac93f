package main

// Ctrl+C ends a Go program without running its deferred calls, which would leave temporary files
// among the user's own.

import (
	"context"
	"os"
	"os/signal"
	"sync"
	"syscall"
)

var interrupts = []os.Signal{os.Interrupt, syscall.SIGTERM}

// ending is locked, and never unlocked, by whoever ends the program. It keeps main from reporting
// an error that only the cleaning up after Ctrl+C has caused.
var ending sync.Mutex

// onInterrupt has Ctrl+C clean up and end the program.
func onInterrupt(cleanUp func()) {
	interrupted := make(chan os.Signal, 1)
	signal.Notify(interrupted, interrupts...)
	go func() {
		<-interrupted
		ending.Lock()
		cleanUp()
		os.Exit(statusCouldNotRun)
	}()
}

// uninterrupted lets a command's last, short step finish in spite of one Ctrl+C. A second ends the program.
func uninterrupted(step func() error) error {
	interrupted, stopListening := signal.NotifyContext(context.Background(), interrupts...)
	defer stopListening()
	context.AfterFunc(interrupted, stopListening)
	return step()
}
