// Unity's files, as small as Unity would write them.

import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";

export const guid = (number) => `a${String(number).padStart(31, "0")}`;

export const meta = (number, importer = "") =>
  `fileFormatVersion: 2\nguid: ${guid(number)}\nTextureImporter:\n${importer}`;

/** `shader` is a GUID's number, or a reference as it is written. */
export function material(shader, { keywords = "", textures = {}, floats = {}, colors = {} } = {}) {
  const list = (values, write) =>
    Object.entries(values)
      .map(([name, value]) => `\n    - ${name}:${write(value)}`)
      .join("") || " []";
  const texture = (value) => {
    const [number, x = 1, y = 1] = [value].flat();
    return `
        m_Texture: {fileID: 2800000, guid: ${guid(number)}, type: 3}
        m_Scale: {x: ${x}, y: ${y}}
        m_Offset: {x: 0, y: 0}`;
  };
  return `%YAML 1.1
%TAG !u! tag:unity3d.com,2011:
--- !u!21 &2100000
Material:
  m_Shader: ${typeof shader === "number" ? `{fileID: 4800000, guid: ${guid(shader)}, type: 3}` : shader}
  m_ShaderKeywords: ${keywords}
  m_SavedProperties:
    m_TexEnvs:${list(textures, texture)}
    m_Floats:${list(floats, (number) => ` ${number}`)}
    m_Colors:${list(colors, ([r, g, b, a = 1]) => ` {r: ${r}, g: ${g}, b: ${b}, a: ${a}}`)}
`;
}

export const shader = (name, properties, code, state = "") => `Shader "${name}" {
  Properties { ${properties} }
  SubShader { Pass {
    Name "MAIN" ${state}
    CGPROGRAM
    #pragma vertex vert_img
    #pragma fragment frag
    #include "UnityCG.cginc"
    ${code}
    ENDCG
  } }
}`;

export function tarHeader(name, size) {
  const header = Buffer.alloc(512);
  header.write(name);
  header.write(size.toString(8).padStart(11, "0"), 124);
  header.write("        0", 148);
  const sum = header.reduce((total, byte) => total + byte, 0);
  header.write(`${sum.toString(8).padStart(6, "0")}\0`, 148);
  return header;
}

/** A .unitypackage of `{path: content}`. */
export function packageOf(files) {
  const member = (name, content) => {
    const bytes = Buffer.from(content);
    return [tarHeader(name, bytes.length), bytes, Buffer.alloc(-bytes.length & 511)];
  };
  const members = Object.keys(files)
    .filter((path) => !path.endsWith(".meta"))
    .flatMap((path, i) => [
      ...member(`./${guid(i)}/asset`, files[path]),
      ...(files[`${path}.meta`] ? member(`./${guid(i)}/asset.meta`, files[`${path}.meta`]) : []),
      ...member(`./${guid(i)}/pathname`, `${path}\n00`),
    ]);
  return gzipSync(Buffer.concat([...members, Buffer.alloc(1024)]));
}

/** lambent.openFiles() with `{path: content}`. */
export function openFiles(page, files) {
  return page.evaluate(
    (entries) =>
      lambent.openFiles(
        entries.map(([name, base64]) => {
          // Uint8Array.from() would first make an array of it, which a test of memory would count.
          const text = atob(base64);
          return new File([new Uint8Array(text.length).map((_, i) => text.charCodeAt(i))], name);
        }),
      ),
    Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]),
  );
}

/** A folder of `{path: content}` that lasts as long as the test. */
export async function folderOf(test, files) {
  const folder = await mkdtemp(`${tmpdir()}/lambent-`);
  test.after(() => rm(folder, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    await mkdir(dirname(`${folder}/${path}`), { recursive: true });
    await writeFile(`${folder}/${path}`, content);
  }
  return folder;
}

/** Drops a file or a folder from the disk, as a file manager does. */
export async function dropFromDisk(page, path) {
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await browser.send("Input.dispatchDragEvent", { type, x: 100, y: 120, data });
}
