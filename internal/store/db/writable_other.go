//go:build !unix

package db

import "os"

func mayWrite(path string) error {
	info, err := os.Stat(path)
	if err == nil && !info.IsDir() && info.Mode()&0o200 == 0 {
		return os.ErrPermission
	}
	return err
}
