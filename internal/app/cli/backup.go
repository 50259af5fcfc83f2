package cli

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"bailiwick/internal/app/server"
	"bailiwick/internal/store/db"
)

const standardStream = "-"

type backupCommand struct {
	File     string          `arg:"" help:"The file to write, or - for standard output. An earlier backup is replaced once the new one is whole."`
	Database server.Database `embed:""`
}

func (c *backupCommand) Run(in *invocation) error {
	if c.File == standardStream {
		_, err := db.Backup(in, c.Database.StoreOptions(), in.out)
		return err
	}
	if err := checkReplaceable(c.File); err != nil {
		return err
	}
	part, err := os.CreateTemp(filepath.Dir(c.File), filepath.Base(c.File)+".*.part")
	if err != nil {
		return fmt.Errorf("cannot write the backup: %w", err)
	}
	rows, err := db.Backup(in, c.Database.StoreOptions(), part)
	if err = errors.Join(err, part.Sync(), part.Close()); err == nil {
		err = os.Rename(part.Name(), c.File)
	}
	if err != nil {
		return errors.Join(err, os.Remove(part.Name()))
	}
	in.printf("Wrote %d rows to %s. The secret key is not in it: keep a copy of that elsewhere.\n", rows, c.File)
	return nil
}

// checkReplaceable keeps a typing mistake from overwriting, say, the database itself.
func checkReplaceable(path string) error {
	if info, err := os.Stat(path); errors.Is(err, os.ErrNotExist) || err == nil && info.Mode().IsRegular() && info.Size() == 0 {
		return nil
	} else if err != nil || !info.Mode().IsRegular() {
		return errors.Join(fmt.Errorf("%s is not a file to write to", path), err)
	}
	old, err := os.Open(path)
	if err != nil {
		return err
	}
	if _, err = db.ReadBackup(old); err != nil {
		err = fmt.Errorf("%s exists and is not a backup, so it is left alone", path)
	}
	return errors.Join(err, old.Close())
}

type restoreCommand struct {
	File     string          `arg:"" help:"The backup, or - for standard input."`
	Database server.Database `embed:""`
}

func (c *restoreCommand) Run(in *invocation) (err error) {
	file := os.Stdin
	if c.File != standardStream {
		if file, err = os.Open(c.File); err != nil {
			return fmt.Errorf("cannot read the backup: %w", err)
		}
		defer func() { _ = file.Close() }()
	}
	backup, err := db.ReadBackup(file)
	if err != nil {
		return err
	}
	rows, err := backup.Restore(in, c.Database.StoreOptions())
	if err != nil {
		return err
	}
	in.printf("Restored %d rows. Start the server with the secret key that it had before.\n", rows)
	return (&verifyCommand{Database: c.Database}).Run(in)
}
