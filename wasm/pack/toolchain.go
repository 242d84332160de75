package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/goccy/go-json"
)

// The programs that are shipped.
const (
	appPackage     = "./wasm/app"
	workerPackage  = "./wasm/worker"
	commandPackage = "./cmd/repsets"
)

// target is the environment that makes the go command work for one platform.
type target []string

var (
	nativeTarget  = target{}
	browserTarget = target{"GOOS=js", "GOARCH=wasm"}
)

// run runs the go command and gives what it prints.
func (t target) run(args ...string) (string, error) {
	var complaints strings.Builder
	cmd := exec.Command("go", args...)
	cmd.Env = append(os.Environ(), t...)
	cmd.Stderr = &complaints
	output, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s %s: %w\n%s", args[0], args[len(args)-1], err, &complaints)
	}
	return strings.TrimSpace(string(output)), nil
}

// build compiles a main package with notices in the place of assets/notices.txt. The checkout is not touched.
func (t target) build(pkg string, notices []byte, flags ...string) ([]byte, error) {
	dir, err := os.MkdirTemp("", "repsets-pack")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	overlay, err := json.Marshal(map[string]map[string]string{
		"Replace": {filepath.Join("assets", "notices.txt"): filepath.Join(dir, "notices.txt")},
	})
	if err != nil {
		return nil, err
	}
	if err := write(dir, file{"notices.txt", notices}, file{"overlay.json", overlay}); err != nil {
		return nil, err
	}
	program := filepath.Join(dir, "program")
	args := []string{"build", "-trimpath", "-overlay", filepath.Join(dir, "overlay.json"), "-o", program}
	if _, err := t.run(slices.Concat(args, flags, []string{pkg})...); err != nil {
		return nil, err
	}
	return os.ReadFile(program)
}
