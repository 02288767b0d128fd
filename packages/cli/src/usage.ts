export const USAGE = `Usage: methodbox <command>

  init [folder]                   Start a project: a function, its contracts, a test and scripts
  serve <module>                  Serve a file's model or functions, with /api, /rpc, /mcp and /docs
  generate <module>               Write the contracts that a file's types give, for defineApi and createClient
  call <module|url> <method> …    Call one method and print its result as JSON
  describe <module|url|file>      List the methods, or write OpenAPI, OpenRPC, .proto, WSDL or JSON
  diff <old> <new>                List what would break existing callers

A module is a .ts or .js file that exports a model, or simply functions.
See methodbox <command> --help. --version prints the version.`

const HEADER = `-H, --header <name: value>`
const NO_TYPES = `    --no-types                Do not derive contracts from a module's types`

const PROTO = `    --package <name>          The Protobuf package. The default is api.v1
      --service <name>          The name of the service. The default is ApiService`

export const COMMAND_USAGE = {
  init: `Usage: methodbox init [folder]

Starts a project, here or in the folder: a function, its contracts, a test, and scripts to develop and build it.
No file is replaced. A package.json that is there gains the scripts and the tools that it lacks.

Exit codes: 0 success, 2 a file is in the way, and nothing was written.`,

  serve: `Usage: methodbox serve <module> [options]

Serves plain HTTP at /api, JSON-RPC (also over WebSocket) at /rpc, MCP at /mcp, and the explorer at /docs.

  -p, --port <number>           The default is 3000; 0 picks a free one
      --host <address>          The default is 127.0.0.1
      --trust-proxy <number>    How many proxies stand in front, whose word on the caller's address counts
  -w, --watch                   Restart when the module, or a file that it imports, changes
      --describe <who>          Who may read the documents: auth (the default), public or off
  ${NO_TYPES}
      --protobuf                Also serve Connect, gRPC-Web and gRPC, on the same port
  ${PROTO}
      --numbers <file>          The numbering of Protobuf's fields, as describe has saved it
      --soap                    Also serve SOAP at /soap, with its WSDL at /soap?wsdl
      --stdio                   Serve JSON-RPC on stdin and stdout instead
      --mcp                     With --stdio: speak MCP, for an AI agent's host
  ${HEADER}    With --stdio: a header for every call`,

  generate: `Usage: methodbox generate <module> [options]

Derives contracts from the types of a file's functions or model, and writes them: api.ts gives api.gen.ts.
api.ts#createApi names a function that returns the model.

  -o, --out <file>              Where to write. A .js file gets a .d.ts beside it
  -w, --watch                   Write again when the module, or a file that it imports, changes
      --check                   Write nothing, and fail if the file is out of date

Exit codes: 0 success, 1 the file is out of date, 2 something cannot be derived.`,

  call: `Usage: methodbox call <module|url> <method> [value …] [--name value …] [options]

Prints the result as JSON, or a line for each item of a stream. Values are converted by the method's schema.
An argument that is a file is given as --photo @me.png. A download goes to stdout, or from a terminal to this folder.

      --json <text|@file|->     The params as JSON, exactly; flags are laid over them
  -o, --output <file|folder|->  Where to save a download, or any other result. No file is replaced
  ${HEADER}    A header for the call; may be repeated
  ${NO_TYPES}
  -h, --help                    After a method: its arguments, result and errors
      --                        What follows is the method's, even --json, --header and --help

Exit codes: 0 success, 1 the call failed, 2 the command line or the arguments are wrong.`,

  describe: `Usage: methodbox describe <module|url|file> [options]

Lists the methods, or writes a document.

  -f, --format <format>         openapi, openrpc, proto, wsdl or json
      --compact                 With json: write the schemas that methods share only once
      --numbers <file>          With proto: keep the numbering of fields in this file
  ${PROTO}
  ${NO_TYPES}
  ${HEADER}    A header for a URL whose documents are private`,

  diff: `Usage: methodbox diff <old> <new> [options]

Lists what would break existing callers. Each side is a module, a URL, or a file that describe wrote.

  ${NO_TYPES}
  ${HEADER}    A header for a URL whose documents are private

Exit codes: 0 nothing would break, 1 something would or it cannot tell, 2 a side could not be read.`,
}
