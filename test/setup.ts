// esbuild starts its service in the folder where it was first imported, which must not be one that a test removes.
import "esbuild";
