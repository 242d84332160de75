package e2e

import (
	"testing"

	"repsets/wasm/internal/drive"
)

func TestWebKit(t *testing.T) { smoke(t, drive.OpenWebKit(t)) }
