package testkit

import (
	"encoding/json"
	"mime/multipart"
	"net/http"
	"strings"
)

// Upload posts a document whose variable $file is a file with this content.
func (c *Client) Upload(document, content string) Reply {
	c.T.Helper()
	operations, err := json.Marshal(map[string]any{"query": document, "variables": map[string]any{"file": nil}})
	Must(c.T, err)
	var body strings.Builder
	form := multipart.NewWriter(&body)
	Must(c.T, form.WriteField("operations", string(operations)))
	Must(c.T, form.WriteField("map", `{"0":["variables.file"]}`))
	file, err := form.CreateFormFile("0", "users.csv")
	Must(c.T, err)
	_, err = file.Write([]byte(content))
	Must(c.T, err)
	Must(c.T, form.Close())
	return c.With("Content-Type", form.FormDataContentType()).Request(http.MethodPost, "/graphql", body.String())
}

// TryImport starts an import, with further arguments as GraphQL text, whatever comes of it.
func (c *Client) TryImport(content, arguments string) Reply {
	c.T.Helper()
	return c.Upload(`mutation($file:Upload!){result:importUsers(file:$file `+arguments+`){id}}`, content)
}

// StartImport starts an import, and returns the job's id.
func (c *Client) StartImport(content, arguments string) string {
	c.T.Helper()
	reply := c.TryImport(content, arguments)
	if reply.Errors != nil {
		c.T.Fatalf("the import did not start: %s", reply.Body)
	}
	return Value{c.T, reply.Data}.Text("result.id")
}

// Report waits for a job's report.
func (c *Client) Report(jobID string) (report Value) {
	c.T.Helper()
	Eventually(c.T, "the import is done", func() bool {
		report = c.Get(`importJob(id:%q){report{applied created updated unchanged problemCount notes
			problems{line column problem{code rule message reason}}}}`, jobID).At("report")
		return report.Raw != nil
	})
	return report
}

// Import runs an import to its end.
func (c *Client) Import(content, arguments string) Value {
	c.T.Helper()
	return c.Report(c.StartImport(content, arguments))
}
