package drive

import (
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"strings"
)

// program is something that the browser tests run.
type program struct {
	title    string
	variable string   // This environment variable may name the executable.
	names    []string // Otherwise the first of these that exists is taken.
	packages string   // Debian has it in these.
}

var (
	chromium = program{"Chromium or Chrome", "CHROMIUM", []string{
		"chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome",
		"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome", "/Applications/Chromium.app/Contents/MacOS/Chromium",
	}, "chromium"}
	// Firefox and WebKit have no software WebGL of their own, and take Mesa's.
	firefox = program{
		"Firefox", "FIREFOX", []string{"firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox"},
		"firefox-esr libegl1 libgl1 libgl1-mesa-dri",
	}
	webKit = program{"WebKitGTK's driver", "WEBKIT_DRIVER", []string{"WebKitWebDriver"}, "webkit2gtk-driver libegl1 libgles2 libgl1-mesa-dri"}
	xvfb   = program{"Xvfb", "XVFB", []string{"Xvfb"}, "xvfb"}
)

// Install finds the programs that the browser tests run on this system, and installs Debian's for those that are missing, where it may.
func Install() (paths []string, err error) {
	programs := []program{chromium, firefox}
	if runtime.GOOS == "linux" {
		programs = append(programs, webKit, xvfb)
	}
	for _, p := range programs {
		path, err := p.path()
		if err != nil {
			return nil, err
		}
		paths = append(paths, path)
	}
	return paths, nil
}

// path finds the executable, and installs it first if need be.
func (p program) path() (string, error) {
	if path := os.Getenv(p.variable); path != "" {
		if _, err := exec.LookPath(path); err != nil {
			return "", fmt.Errorf("%s is set, but %w", p.variable, err)
		}
		return path, nil
	}
	path, missing := p.find()
	if missing == nil {
		return path, nil
	}
	if _, err := exec.LookPath("apt-get"); err != nil {
		return "", missing
	}
	for _, line := range []string{"apt-get update", "apt-get install -y --no-install-recommends " + p.packages} {
		if err := runAsRoot(strings.Fields(line)); err != nil {
			return "", fmt.Errorf("%w\n%s: %w", missing, line, err)
		}
	}
	return p.find()
}

func (p program) find() (string, error) {
	for _, name := range p.names {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", fmt.Errorf("the browser tests need %s: install it (on Debian, `apt-get install %s`), or set %s to its executable", p.title, p.packages, p.variable)
}

func runAsRoot(args []string) error {
	if os.Geteuid() != 0 {
		args = append([]string{"sudo", "-n"}, args...)
	}
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Env = append(os.Environ(), "DEBIAN_FRONTEND=noninteractive")
	if output, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%w\n%s", err, output)
	}
	return nil
}
