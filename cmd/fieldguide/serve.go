package main

import (
	"fmt"
	"net"
	"os"
	"os/signal"

	"github.com/spf13/cobra"

	"fieldguide/generator"
)

func serveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "serve [PROFILE]",
		Short: "Preview the site, following your changes",
		Long:  "Preview the site on this computer alone. Each time you save, the page reloads, or shows what is wrong.",
		Example: `  fieldguide serve
  fieldguide serve ctda --theme terms --port 9000`,
		Args: arguments(0, 1, ""),
	}
	port := cmd.Flags().Uint16("port", 8000, "listen at this `PORT`; a free one is chosen if the default is taken")
	theme := themeFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		listener, err := net.Listen("tcp", fmt.Sprint("127.0.0.1:", *port))
		if err != nil && !cmd.Flags().Changed("port") {
			listener, err = net.Listen("tcp", "127.0.0.1:0")
		}
		if err != nil {
			return fmt.Errorf("port %d cannot be used, probably because another program has it. Choose another with --port", *port)
		}
		defer listener.Close()
		ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt)
		defer stop()
		return generator.Serve(ctx, listener, optional(args, 0), generator.Options{Theme: *theme}, cmd.ErrOrStderr())
	}
	return cmd
}
