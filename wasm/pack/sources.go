package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
)

// sources is everything that goes into a release.
type sources struct {
	id          string // changes when any of the rest does
	app, worker file   // gzipped, and named after id
	text        map[string][]byte
}

func gather(stamp string) (*sources, error) {
	root, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		return nil, fmt.Errorf("go env GOROOT: %w", err)
	}
	src, sum := &sources{text: map[string][]byte{}}, sha256.New()
	for _, path := range []string{
		"index.html", "wasm/web/boot.js", "wasm/web/worker.js", "wasm/web/sw.js", "wasm/web/unpack.js", "wasm/web/manifest.webmanifest",
		"assets/icons/icon.svg", "assets/icons/icon-192.png", "assets/icons/icon-512.png",
		// This file must match the compiler, so the toolchain's is the one that ships.
		filepath.Join(strings.TrimSpace(string(root)), "lib", "wasm", "wasm_exec.js"),
	} {
		data, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		src.text[filepath.Base(path)] = data
		sum.Write(data)
	}

	var appErr, workerErr error
	var group sync.WaitGroup
	group.Go(func() { src.app.data, appErr = build("./wasm/app") })
	group.Go(func() { src.worker.data, workerErr = build("./wasm/worker") })
	group.Wait()
	if err := errors.Join(appErr, workerErr); err != nil {
		return nil, err
	}
	sum.Write(src.app.data)
	sum.Write(src.worker.data)
	sum.Write([]byte(stamp))
	src.id = hex.EncodeToString(sum.Sum(nil)[:6])
	// Hosts that refuse unknown types, or tamper with .gz, all pass .bin along.
	src.app.name, src.worker.name = "app-"+src.id+".bin", "worker-"+src.id+".bin"
	return src, nil
}

// build compiles a main package to WebAssembly and gzips it.
func build(pkg string) ([]byte, error) {
	dir, err := os.MkdirTemp("", "repsets-pack")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	path := filepath.Join(dir, "main.wasm")
	args := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", path}
	// Inlining makes a program a tenth larger, and these packages gain little by it.
	for _, cold := range []string{
		"github.com/goccy/go-json/...", "gonum.org/...", "golang.org/x/text/...", "go/...", "text/...", "regexp/...", "encoding/...", "reflect", "time", "fmt", "os", "compress/...",
		"repsets/core/graphio", "repsets/core/document/...", "repsets/core/session/...", "repsets/core/solve", "repsets/core/internal/textfile",
	} {
		args = append(args, "-gcflags="+cold+"=-l")
	}
	cmd := exec.Command("go", append(args, pkg)...)
	cmd.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if output, err := cmd.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("building %s: %w\n%s", pkg, err, output)
	}
	wasm, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, 8) // a valid level; 9 takes twice as long for nothing
	if _, err := w.Write(wasm); err != nil {
		return nil, err
	}
	err = w.Close()
	return packed.Bytes(), err
}
