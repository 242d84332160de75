package main

import (
	"bytes"
	"io/fs"
	"strings"
	"syscall"
	"testing"
)

func TestFaultsOfFilesAndFlagsAreInPlainWords(t *testing.T) {
	inFolder(t)
	for line, want := range map[string]string{
		"info nowhere":                          "nowhere: there is no such file or folder",
		"info roads/x":                          "roads/x: there is no such file or folder",
		"info .":                                ".: it is a folder, not a file",
		"reduce family --trace .":               ".: it is a folder, not a file",
		"info roads --colour":                   "there is no flag --colour",
		"info roads ---json":                    `"---json" is not a flag`,
		"info roads --json=perhaps":             `--json cannot be "perhaps": write the flag alone`,
		"solve saved --k":                       "--k needs a value",
		"solve saved --k two":                   `--k cannot be "two": write a whole number`,
		"solve saved --x half":                  `--x cannot be "half": write a number such as 0.5`,
		"solve saved --k 999999999999999999999": "the number is too large",
		"solve saved --timeout soon":            `--timeout cannot be "soon": write a time`,
	} {
		if code, _, errs := call(line, ""); code != exitInput || !strings.Contains(errs, want) {
			t.Errorf("%s gives %d and %q, want %q", line, code, errs, want)
		}
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) {
	return 0, &fs.PathError{Op: "write", Path: "out", Err: syscall.ENOSPC}
}

func TestAFullDiskIsNamed(t *testing.T) {
	var errs bytes.Buffer
	code := run([]string{"info", "-"}, &console{in: strings.NewReader(roads), out: fullDisk{}, err: &errs})
	if code != exitFault || errs.String() != "repsets: out: the disk is full\n" {
		t.Errorf("got %d and %q", code, errs.String())
	}
}

func TestReduceSaysThatQIsLowered(t *testing.T) {
	code, out, errs := call("reduce -", `{"matroid": {"kind": "uniform", "size": 4, "rank": 2}, "sets": [[0], [1], [2]], "q": 2}`)
	if code != exitAnswer || !strings.Contains(out, "for q = 1.") || !strings.HasPrefix(errs, "notice: q is lowered from 2 to 1: the matroid has rank 2") {
		t.Errorf("got %d, %q and %q", code, out, errs)
	}
}
