// Pack builds what RepSets ships: the static site, its zip, the edition in one
// file and the command, each with the notices of the modules in it.
// Run it from the root of the checkout.
package main

import (
	"archive/zip"
	"bytes"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"time"
)

func main() {
	out := flag.String("out", "dist", "the folder to write site/ in")
	all := flag.Bool("all", false, "also write repsets-site.zip and repsets.html")
	stamp := flag.String("stamp", "", "makes a release of its own out of the same sources")
	command := flag.Bool("command", false, "write the command, and not the page")
	flag.Parse()
	var err error
	if *command {
		err = packCommand(*out)
	} else {
		err = packPage(*out, *all, *stamp)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "pack:", err)
		os.Exit(1)
	}
}

func packCommand(out string) error {
	notices, err := gatherNotices(nativeTarget, commandPackage)
	if err != nil {
		return err
	}
	program, err := nativeTarget.build(commandPackage, notices)
	if err != nil {
		return err
	}
	extension, err := nativeTarget.run("env", "GOEXE")
	if err != nil {
		return err
	}
	name := "repsets" + extension
	if err := write(out, file{name, program}); err != nil {
		return err
	}
	return os.Chmod(filepath.Join(out, name), 0o755)
}

func packPage(out string, all bool, stamp string) error {
	src, err := gather(stamp)
	if err != nil {
		return err
	}
	site, err := src.site()
	if err != nil {
		return err
	}
	if err := os.RemoveAll(filepath.Join(out, "site")); err != nil {
		return err
	}
	if err := write(filepath.Join(out, "site"), site...); err != nil || !all {
		return err
	}
	page, err := src.singleFile()
	if err != nil {
		return err
	}
	archive, err := zipped(site)
	if err != nil {
		return err
	}
	return write(out, file{"repsets.html", page}, file{"repsets-site.zip", archive})
}

type file struct {
	name string
	data []byte
}

func write(dir string, files ...file) error {
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}
	for _, f := range files {
		if err := os.WriteFile(filepath.Join(dir, f.name), f.data, 0o644); err != nil {
			return err
		}
	}
	return nil
}

func zipped(files []file) ([]byte, error) {
	var buffer bytes.Buffer
	archive := zip.NewWriter(&buffer)
	for _, f := range files {
		header := &zip.FileHeader{Name: f.name, Method: zip.Deflate, Modified: time.Now()}
		header.SetMode(0o644)
		w, err := archive.CreateHeader(header)
		if err != nil {
			return nil, err
		}
		if _, err := w.Write(f.data); err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return buffer.Bytes(), err
}
