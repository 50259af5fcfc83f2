//go:build !linux

package pgcluster

import (
	"errors"
	"os"
	"os/exec"
)

func unprivileged(*exec.Cmd) error {
	if os.Geteuid() == 0 {
		return errors.New("PostgreSQL refuses to run as root; run this as another user")
	}
	return nil
}
