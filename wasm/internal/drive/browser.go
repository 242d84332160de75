// Package drive uses the page in a real browser, as a person does: it finds
// things through the mirror, and then uses the mouse, the keyboard or a finger.
// The browser tests and the page's benchmark are written in it.
//
// Chromium can do all of it. In Firefox and WebKit a page has only scripts, the mouse and screenshots.
package drive

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"

	"github.com/chromedp/chromedp"
)

// Browser is a running Chromium.
type Browser struct {
	ctx   context.Context
	Close func()
}

// Launch starts a headless Chromium that draws WebGL in software and asks nothing of the network.
func Launch(flags ...string) (*Browser, error) {
	path, err := chromium.path()
	if err != nil {
		return nil, err
	}
	options := []chromedp.ExecAllocatorOption{chromedp.ExecPath(path), chromedp.Headless, chromedp.NoFirstRun, chromedp.NoDefaultBrowserCheck}
	for _, flag := range append([]string{
		"use-angle=swiftshader", "enable-unsafe-swiftshader", "disable-quic", "disable-background-networking",
		"disable-component-update", "disable-sync", "disable-default-apps", "disable-extensions", "disable-dev-shm-usage",
		"disable-background-timer-throttling", "disable-renderer-backgrounding", "disable-backgrounding-occluded-windows",
		"host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
		// Headless Chromium otherwise says that it has no mouse.
		"blink-settings=primaryPointerType=4,availablePointerTypes=4,primaryHoverType=2,availableHoverTypes=2",
	}, flags...) {
		if name, value, ok := strings.Cut(flag, "="); ok {
			options = append(options, chromedp.Flag(name, value))
		} else {
			options = append(options, chromedp.Flag(name, true))
		}
	}
	if os.Geteuid() == 0 { // Chromium does not start as root with its sandbox on
		options = append(options, chromedp.NoSandbox)
	}
	allocator, stopAllocator := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, stop := chromedp.NewContext(allocator)
	b := &Browser{ctx, func() { stop(); stopAllocator() }}
	if err := chromedp.Do(ctx); err != nil {
		b.Close()
		return nil, fmt.Errorf("starting %s: %w", path, err)
	}
	return b, nil
}

// Pack builds the site, its zip and the single file into dir. A stamp makes it a release of its own.
func Pack(dir, stamp string) error {
	root, err := exec.Command("go", "list", "-m", "-f", "{{.Dir}}").Output()
	if err != nil {
		return fmt.Errorf("finding the checkout: %w", err)
	}
	cmd := exec.Command("go", "run", "./wasm/pack", "-all", "-out", dir, "-stamp", stamp)
	cmd.Dir = strings.TrimSpace(string(root))
	if output, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%w\n%s", err, output)
	}
	return nil
}
