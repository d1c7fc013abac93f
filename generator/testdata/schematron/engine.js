// Runs a schema with node-schematron, and prints "file, tab, rule id" for each failure.
// Usage: node engine.js SCHEMA FOLDER
const fs = require("node:fs");
const path = require("node:path");
const { Schema } = require("node-schematron");

const [schemaFile, folder] = process.argv.slice(2);
const schema = Schema.fromString(fs.readFileSync(schemaFile, "utf8"));
for (const name of fs.readdirSync(folder)) {
  for (const result of schema.validateString(fs.readFileSync(path.join(folder, name), "utf8"))) {
    console.log(`${name}\t${result.assertId}`);
  }
}
