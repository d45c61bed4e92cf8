// Gathers the licences of all that the engine contains, from its own sources.
import { readFileSync } from "node:fs";

const apache = "The Apache License 2.0, whose text stands under OpenSSL.";

const relinking = `GMP is used under the GNU Lesser General Public License, version 3, which follows with the GNU General
Public License that it builds on. You may change GMP and link this file anew. In lineup's source, "./run web"
fetches GMP's source (Debian 12's source package "gmp") into build-web/sources/gmp. Change it there, and run
"./run web" again. Whoever hands out this file should offer both sources with it.`;

/** `root` is the project's folder, and `sources` that of dependencies/fetch.sh. */
export function gatherLicences(root: string, sources: string): string {
  const ours = (path: string) => readFileSync(`${root}/${path}`, "utf8");
  const theirs = (path: string) => readFileSync(`${sources}/${path}`, "utf8");
  const titled = (title: string, name: string) => `${title} ${theirs(`${name}.version`).trim()}`;
  const copyright = (name: string) => theirs(`${name}/usr/share/doc/${name}/copyright`);
  const mit = /^License: Expat\n(?: .*\n){10,}/m.exec(copyright("emscripten"));
  if (!mit) throw new Error("Emscripten's licence is not where it was");

  const parts: [title: string, ...texts: string[]][] = [
    ["lineup", ours("LICENSE")],
    ["lineup's table of English", ours("lib/lineup/message/text/NOTICE")],
    ["lineup's other tables", ours("lib/lineup/message/NOTICE")],
    [
      titled("GMP", "gmp"),
      "Copyright 1991-2020 Free Software Foundation, Inc.",
      relinking,
      theirs("gmp/COPYING.LESSERv3"),
      theirs("gmp/COPYINGv3"),
    ],
    [
      titled("OpenSSL", "openssl"),
      "Copyright The OpenSSL Project Authors.",
      theirs("openssl/LICENSE.txt"),
    ],
    [titled("Brotli", "brotli"), theirs("brotli/LICENSE")],
    [titled("cmark-gfm", "cmark-gfm"), theirs("cmark-gfm/COPYING")],
    [titled("Expat", "expat"), theirs("expat/expat/COPYING")],
    [titled("libdeflate", "libdeflate"), theirs("libdeflate/COPYING")],
    [titled("LibYAML", "libyaml"), theirs("libyaml/License")],
    [titled("utf8proc", "utf8proc"), theirs("utf8proc/LICENSE.md")],
    [titled("JSON for Modern C++", "nlohmann-json3-dev"), copyright("nlohmann-json3-dev")],
    [titled("Emscripten", "emscripten"), "Copyright The Emscripten Authors.", mit[0]],
    [
      "musl, from Emscripten",
      theirs("emscripten/usr/share/emscripten/system/lib/libc/musl/COPYRIGHT"),
    ],
    [
      "LLVM's libc++, libc++abi, libunwind and compiler-rt, from Emscripten",
      apache,
      "With the LLVM exceptions.",
    ],
    ["dlmalloc, from Emscripten", "By Doug Lea, and in the public domain."],
  ];
  return parts
    .map(([title, ...texts]) =>
      [`${title}\n${"=".repeat(title.length)}`, ...texts].join("\n\n").trim(),
    )
    .join("\n\n\n")
    .replaceAll("\f", "");
}
