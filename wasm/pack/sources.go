package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"os"
	"path/filepath"
	"sync"
)

// sources is everything that goes into a release.
type sources struct {
	id          string // changes when any of the rest does
	app, worker file   // gzipped, and named after id
	text        map[string][]byte
	notices     []byte
}

func gather(stamp string) (*sources, error) {
	root, err := nativeTarget.run("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	notices, err := gatherNotices(browserTarget, appPackage, workerPackage)
	if err != nil {
		return nil, err
	}
	src, sum := &sources{text: map[string][]byte{}, notices: notices}, sha256.New()
	for _, path := range []string{
		"index.html", "wasm/web/boot.js", "wasm/web/programs.js", "wasm/web/turn.js", "wasm/web/unpack.js",
		"wasm/web/worker.js", "wasm/web/sw.js", "wasm/web/manifest.webmanifest",
		"assets/icons/icon.svg", "assets/icons/icon-192.png", "assets/icons/icon-512.png",
		// This file must match the compiler, so the toolchain's is the one that ships.
		filepath.Join(root, "lib", "wasm", "wasm_exec.js"),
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
	group.Go(func() { src.app.data, appErr = buildWasm(appPackage, notices) })
	group.Go(func() { src.worker.data, workerErr = buildWasm(workerPackage, notices) })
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

// buildWasm compiles a main package to WebAssembly and gzips it.
func buildWasm(pkg string, notices []byte) ([]byte, error) {
	flags := []string{"-buildvcs=false", "-ldflags=-s -w"}
	// Inlining makes a program a tenth larger, and these packages gain little by it.
	for _, cold := range []string{
		"github.com/goccy/go-json/...", "gonum.org/...", "golang.org/x/text/...", "go/...", "text/...", "regexp/...", "encoding/...", "reflect", "time", "fmt", "os", "compress/...",
		"repsets/core/graphio", "repsets/core/document/...", "repsets/core/session/...", "repsets/core/solve", "repsets/core/internal/textfile", "repsets/internal/english",
		"repsets/internal/jsonfault", "repsets/ui/internal/lesson", "repsets/ui/internal/author", "repsets/ui/internal/marking", "repsets/ui/internal/shelf", "repsets/ui/internal/edit",
	} {
		flags = append(flags, "-gcflags="+cold+"=-l")
	}
	wasm, err := browserTarget.build(pkg, notices, flags...)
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
