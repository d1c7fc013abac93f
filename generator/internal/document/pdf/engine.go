package pdf

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"time"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
)

const (
	memoryPageSize = 64 << 10 // fixed by WebAssembly

	// Loading compiled code takes a fraction of a second. A start that takes longer than this is compiling.
	slowStart = 1500 * time.Millisecond
)

// startEngine compiles PDFium, or loads the code that an earlier run compiled. If that takes long it calls compiling.
func startEngine(compiling func()) (pdfium.Pool, error) {
	type result struct {
		pool pdfium.Pool
		err  error
	}
	done := make(chan result, 1)
	go func() {
		pool, err := startWithCache()
		if err != nil {
			// The cache only saves time: a folder that cannot be written, or a damaged file in it, must not stop the work.
			pool, err = start(wazero.NewRuntimeConfig())
		}
		done <- result{pool, err}
	}()
	slow := time.After(slowStart)
	for {
		select {
		case <-slow:
			compiling()
		case started := <-done:
			return started.pool, started.err
		}
	}
}

func startWithCache() (pdfium.Pool, error) {
	folder, err := os.UserCacheDir()
	if err != nil {
		return nil, err
	}
	cache, err := wazero.NewCompilationCacheWithDir(filepath.Join(folder, "fieldguide"))
	if err != nil {
		return nil, err
	}
	return start(wazero.NewRuntimeConfig().WithCompilationCache(cache))
}

func start(config wazero.RuntimeConfig) (pdfium.Pool, error) {
	config = config.
		WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling). // PDFium's longjmp needs it
		WithMemoryLimitPages(maxMemory / memoryPageSize).
		WithCloseOnContextDone(true) // or nothing could stop a file that keeps PDFium in a loop
	return webassembly.Init(webassembly.Config{
		Context:       experimental.WithCompilationWorkers(context.Background(), runtime.GOMAXPROCS(0)),
		MaxTotal:      1,
		RuntimeConfig: config,
		FSConfig:      wazero.NewFSConfig(), // no files at all; the default is the whole disk
		Stdout:        io.Discard,
		Stderr:        io.Discard,
	})
}
