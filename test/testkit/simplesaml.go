package testkit

import (
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// SimpleSAML is a running SimpleSAMLphp. Its form takes a "username" and a "password": "sample" or "second", and OtherPassword.
// Their NameID is that name, their address is at corp.example.test, and "sample" is in the groups staff and writers.
type SimpleSAML struct {
	// URL is on localhost, which to a browser is another site than 127.0.0.1.
	URL, MetadataURL string
	// TrustFolder holds the metadata of the service providers that it answers, as *.xml. It is read at each request.
	TrustFolder string
}

const simpleSAMLConfig = `<?php $config = [
  'baseurlpath' => '%[1]s/', 'certdir' => '/', 'metadatadir' => __DIR__, 'tempdir' => __DIR__, 'loggingdir' => __DIR__,
  'attributenamemapdir' => __DIR__, 'secretsalt' => '%[2]s', 'auth.adminpassword' => '%[2]s', 'admin.checkforupdates' => false,
  'timezone' => 'UTC', 'logging.handler' => 'errorlog', 'logging.level' => SimpleSAML\Logger::ERR, 'showerrors' => true,
  'technicalcontact_email' => 'na@example.org', 'enable.saml20-idp' => true, 'module.enable' => ['exampleauth' => true],
  'session.cookie.secure' => false, 'session.phpsession.savepath' => __DIR__,
  'metadata.sources' => [['type' => 'flatfile'], ...array_map(fn ($file) => ['type' => 'xml', 'file' => $file], glob('%[3]s/*.xml'))],
];`

const simpleSAMLPeople = `<?php
$person = fn ($uid, $groups) => [
  'uid' => $uid, 'mail' => "$uid@corp.example.test", 'givenName' => ucfirst($uid), 'sn' => 'Person', 'groups' => $groups,
];
$config = ['people' => [
  'exampleauth:UserPass', 'sample:%[1]s' => $person('sample', ['staff', 'writers']), 'second:%[1]s' => $person('second', []),
]];`

const simpleSAMLHosted = `<?php $metadata['urn:example:simplesamlphp'] = [
  'host' => '__DEFAULT__', 'auth' => 'people', 'certificate' => '%s', 'privatekey' => '%s',
  'authproc' => [
    ['class' => 'saml:AttributeNameID', 'attribute' => 'uid', 'Format' => 'urn:oasis:names:tc:SAML:2.0:nameid-format:persistent'],
  ],
];`

// StartSimpleSAML runs a SAML identity provider until the test ends.
func StartSimpleSAML(t testing.TB) SimpleSAML {
	t.Helper()
	const pages = "/usr/share/simplesamlphp/www"
	php, err := exec.LookPath("php")
	if _, missing := os.Stat(pages); err != nil || missing != nil {
		Missing(t, errors.New("SimpleSAMLphp is not installed; on Debian or Ubuntu: apt-get install simplesamlphp php-cli php-xml php-mbstring"))
	}
	port := FreePort(t)
	address, folder, certificate := fmt.Sprint("127.0.0.1:", port), t.TempDir(), NewRSACertificate(t)
	s := SimpleSAML{fmt.Sprint("http://localhost:", port), "http://" + address + "/saml2/idp/metadata.php", t.TempDir()}
	for name, content := range map[string]string{
		"config.php":            fmt.Sprintf(simpleSAMLConfig, s.URL, rand.Text(), s.TrustFolder),
		"authsources.php":       fmt.Sprintf(simpleSAMLPeople, OtherPassword),
		"saml20-idp-hosted.php": fmt.Sprintf(simpleSAMLHosted, certificate.File, certificate.KeyFile),
	} {
		Must(t, os.WriteFile(filepath.Join(folder, name), []byte(content), 0o600))
	}
	server := exec.CommandContext(t.Context(), php, "-q", "-d", "error_log=/dev/stderr", "-S", address, "-t", pages)
	server.Env = append(os.Environ(), "SIMPLESAMLPHP_CONFIG_DIR="+folder)
	serve(t, server, address)
	return s
}

// Trust makes it answer the service provider that this metadata describes.
func (s SimpleSAML) Trust(t testing.TB, metadata string) {
	t.Helper()
	Must(t, os.WriteFile(filepath.Join(s.TrustFolder, rand.Text()+".xml"), []byte(metadata), 0o600))
}
