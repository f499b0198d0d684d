package main

import (
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/tdcf-suite/tdcf/conformance"
	"github.com/tdcf-suite/tdcf/conformance/result"
	"github.com/tdcf-suite/tdcf/reports"
)

func newDecodersCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "decoders",
		Short: "List the external tools that are installed, and how to get the rest",
		Long: `Decoders lists the built-in adapters, with each installation of their tool that it finds.
An adapter compiles a small driver into your cache on first use; --build does so now.`,
		Example: "  validate decoders --build",
		Args:    cobra.NoArgs,
	}
	format, output := addFormatFlag(cmd, string(reports.Text), string(reports.JSONL)), addOutputFlag(cmd)
	build := cmd.Flags().Bool("build", false, "compile the drivers for the tools that are installed")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		list := conformance.Adapters(cmd.Context(), *build, cmd.ErrOrStderr())
		failures := []error{output.write(cmd, nil, func(w io.Writer) error { return reports.Adapters(w, reports.Format(*format), list) })}
		for _, a := range list {
			if a.State == result.Broken && *build {
				failures = append(failures, errors.New(a.Error))
			}
		}
		return errors.Join(failures...)
	}
	return cmd
}
