package generator

import (
	"context"
	"encoding/json"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"

	"fieldguide/internal/testenv"
)

// TestInBrowser starts one Chromium, and gives each test a tab of it.
func TestInBrowser(t *testing.T) {
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(testenv.Tool(t, "chromium")), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true), chromedp.WindowSize(1280, 800))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	allocator, stop := chromedp.NewExecAllocator(context.Background(), options...)
	defer stop()
	browser, quit := chromedp.NewContext(allocator)
	defer quit()
	if err := chromedp.Do(browser, chromedp.Navigate("about:blank")); err != nil {
		t.Fatal(err)
	}
	for name, test := range map[string]func(*tab){
		"search": testSearch, "filter": testFilter, "copy": testCopy, "without scripts": testWithoutScripts,
		"checker form": testCheckerForm, "real records": testCheckerOnRealRecords, "awkward files": testCheckerOnAwkwardFiles,
		"search in any script": testSearchInAnyScript, "values stay whole": testValuesStayWhole,
		"live reload":   testLiveReload,
		"old links":     testOldLinks,
		"accessibility": testAccessibility, "narrow screen": testNarrowScreen,
	} {
		t.Run(name, func(t *testing.T) { test(newTab(t, browser)) })
	}
}

// tab fails its test if a page throws an exception or asks anything of another host.
type tab struct {
	*testing.T
	ctx context.Context
}

func newTab(t *testing.T, browser context.Context) *tab {
	ctx, closeTab := chromedp.NewContext(browser)
	var mu sync.Mutex
	var faults []string
	requests := 0
	if err := chromedp.Listen(ctx, func(event any) {
		mu.Lock()
		defer mu.Unlock()
		switch e := event.(type) {
		case *runtime.EventExceptionThrown:
			details, _ := json.Marshal(e.ExceptionDetails)
			faults = append(faults, string(details))
		case *network.EventRequestWillBeSent:
			requests++
			if u, err := url.Parse(e.Request.URL); err != nil || u.Host != "" && u.Hostname() != "127.0.0.1" {
				faults = append(faults, "a request for "+e.Request.URL)
			}
		}
	}); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(ctx, 8*time.Minute)
	t.Cleanup(func() {
		cancel()
		closeTab()
		mu.Lock()
		defer mu.Unlock()
		if requests == 0 && !t.Skipped() {
			t.Error("no request was seen, so none was checked")
		}
		for _, fault := range faults {
			t.Error(fault)
		}
	})
	b := &tab{t, ctx}
	command(b, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	return b
}

func (b *tab) do(steps ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	if err := chromedp.Do(b.ctx, steps...); err != nil {
		b.Fatal(err)
	}
}

func command[P, R any](b *tab, cmd cdp.Command[P, R], params P) {
	b.Helper()
	if _, err := chromedp.Call(b.ctx, cmd, params); err != nil {
		b.Fatal(err)
	}
}

func evaluate[T any](b *tab, script string) T {
	b.Helper()
	value, err := chromedp.Run(b.ctx, chromedp.Evaluate[T](script, chromedp.EvalAwaitPromise))
	if err != nil {
		b.Fatal(err)
	}
	return value
}

// until waits for a condition to hold, through any reload or change of page.
func (b *tab) until(condition string) {
	b.Helper()
	for end := time.Now().Add(30 * time.Second); time.Now().Before(end); time.Sleep(20 * time.Millisecond) {
		if holds, _ := chromedp.Run(b.ctx, chromedp.Evaluate[bool](`document.readyState === "complete" && Boolean(`+condition+")")); holds {
			return
		}
	}
	b.Fatalf("%s never held at %.900s", condition, evaluate[string](b, `location.href + "\n" + document.body.innerText`))
}

// publish builds a site, and returns the file:// address of its folder.
func (b *tab) publish(ref, theme string) string {
	b.Helper()
	_, build := buildSite(b.T, ref, theme)
	dir := filepath.Join(b.TempDir(), "our guide")
	if err := build.Write(dir); err != nil {
		b.Fatal(err)
	}
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(dir), "/") + "/"}).String()
}

func asJSON(value any) string {
	data, _ := json.Marshal(value) // only strings and bytes are given
	return string(data)
}
