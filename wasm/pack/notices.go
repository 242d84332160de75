package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strings"

	"repsets/assets"
)

const noticesPreface = "RepSets is built with the software and fonts below, each under its own terms."

// noticeName matches the files and folders in which a module keeps its terms.
var noticeName = regexp.MustCompile(`(?i)^(licen[cs]e|notice|copying|patents|third_party_licen[cs]es)([-.].*)?$`)

var errNoTerms = errors.New("it has no licence file")

// gatherNotices collects the terms of Go and of every module that the packages link, in the form of [assets.Notices].
func gatherNotices(t target, packages ...string) ([]byte, error) {
	goTitle, goTerms, err := goNotice(t)
	if err != nil {
		return nil, fmt.Errorf("the notice of Go: %w", err)
	}
	parts := []string{noticesPreface, goTitle + "\n\n" + goTerms}

	const format = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}"
	list, err := t.run(append([]string{"list", "-deps", "-f", format}, packages...)...)
	if err != nil {
		return nil, err
	}
	for _, line := range slices.Compact(slices.Sorted(strings.SplitSeq(list, "\n"))) {
		title, dir, _ := strings.Cut(line, "\t")
		terms, err := readTerms(os.DirFS(dir))
		if err != nil {
			return nil, fmt.Errorf("the notice of %s: %w", title, err)
		}
		parts = append(parts, title+"\n\n"+terms)
	}
	return []byte(strings.Join(parts, assets.NoticeRule) + "\n"), nil
}

// goNotice covers the runtime, the standard library and wasm_exec.js.
func goNotice(t target) (title, terms string, err error) {
	env, err := t.run("env", "GOVERSION", "GOROOT")
	if err != nil {
		return "", "", err
	}
	version, root, _ := strings.Cut(env, "\n")
	title = "Go " + strings.TrimPrefix(version, "go")
	terms, err = readTerms(os.DirFS(root))
	if !errors.Is(err, errNoTerms) {
		return title, terms, err
	}
	// Some distributions move Go's licence out of GOROOT. The Go project's modules carry the same one.
	root, err = t.run("list", "-m", "-f", "{{.Dir}}", "golang.org/x/text")
	if err != nil {
		return "", "", err
	}
	terms, err = readTerms(os.DirFS(root))
	return title, terms, err
}

// readTerms joins the licence files at the top of a module, each under its name.
func readTerms(module fs.FS) (string, error) {
	var texts []string
	err := fs.WalkDir(module, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || path == "." {
			return err
		}
		top, _, _ := strings.Cut(path, "/")
		wanted := noticeName.MatchString(top) && !strings.HasSuffix(top, ".go")
		if entry.IsDir() && !wanted {
			return fs.SkipDir
		}
		if entry.IsDir() || !wanted {
			return nil
		}
		data, err := fs.ReadFile(module, path)
		text := strings.ReplaceAll(string(data), "\r\n", "\n")
		texts = append(texts, "["+path+"]\n\n"+strings.Trim(text, "\n"))
		return err
	})
	if err == nil && len(texts) == 0 {
		return "", errNoTerms
	}
	return strings.Join(texts, "\n\n"), err
}
