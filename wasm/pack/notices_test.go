package main

import (
	"debug/buildinfo"
	"errors"
	"os/exec"
	"path"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
)

func TestReadTerms(t *testing.T) {
	text := func(s string) *fstest.MapFile { return &fstest.MapFile{Data: []byte(s)} }
	got, err := readTerms(fstest.MapFS{
		"LICENSE": text("one\r\ntwo\r\n"), "LICENSE-Font": text("font"), "NOTICE.md": text("notice"), "THIRD_PARTY_LICENSES/Other": text("other"),
		"license.go": text("code"), "README.md": text("prose"), "testdata/LICENSE": text("not linked"),
	})
	const want = "[LICENSE]\n\none\ntwo\n\n[LICENSE-Font]\n\nfont\n\n[NOTICE.md]\n\nnotice\n\n[THIRD_PARTY_LICENSES/Other]\n\nother"
	if err != nil || got != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
	if _, err := readTerms(fstest.MapFS{"README.md": text("prose")}); !errors.Is(err, errNoTerms) {
		t.Errorf("a module with no licence gives %v", err)
	}
}

func TestTheCommandPrintsANoticeForEachModuleInIt(t *testing.T) {
	t.Chdir("../..")
	out := t.TempDir()
	if err := packCommand(out); err != nil {
		t.Fatal(err)
	}
	command, err := exec.LookPath(filepath.Join(out, "repsets"))
	if err != nil {
		t.Fatal(err)
	}
	printed, err := exec.Command(command, "notices").Output()
	if err != nil {
		t.Fatal(err)
	}
	info, err := buildinfo.ReadFile(command)
	if err != nil {
		t.Fatal(err)
	}
	wanted := []string{"\nGo 1.", "The Go Authors", "The Gonum Authors", "Masaaki Goshima"}
	for _, module := range info.Deps {
		wanted = append(wanted, module.Path+" "+module.Version+"\n\n[LICENSE]")
	}
	for _, want := range wanted {
		if !strings.Contains(string(printed), want) {
			t.Errorf("the notices lack %q", want)
		}
	}
}

func TestProgramsInstallUnderDifferentNames(t *testing.T) {
	list, err := nativeTarget.run("list", "-f", `{{if eq .Name "main"}}{{.ImportPath}}{{end}}`, "repsets/...")
	if err != nil {
		t.Fatal(err)
	}
	packages := map[string]string{}
	for pkg := range strings.FieldsSeq(list) {
		name := path.Base(pkg)
		if other, taken := packages[name]; taken {
			t.Errorf("%s and %s both install as %s", other, pkg, name)
		}
		packages[name] = pkg
	}
	if packages["repsets"] != "repsets/cmd/repsets" {
		t.Errorf("repsets is installed from %q", packages["repsets"])
	}
}
