#include <gmock/gmock.h>

#include <array>
#include <cmath>
#include <cstring>
#include <fstream>
#include <glm/geometric.hpp>
#include <limits>
#include <sstream>

#include "tools/panorama_import/read_panorama.h"

namespace lambent {
namespace {

using std::string_literals::operator""s;
using testing::ElementsAre;
using testing::HasSubstr;

std::string wholeFile(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  EXPECT_TRUE(file) << path;
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

std::string panoramaFixture(const std::string& name) { return wholeFile("tests/fixtures/panoramas/" + name); }

std::string openExrSample(const std::string& name) {
  return wholeFile("build/sources/openexr/src/test/OpenEXRTest/" + name + ".exr");
}

struct OpenedPanorama : PanoramaTexels {
  std::string errors;
  std::string warnings;
};

OpenedPanorama openPanorama(const std::string& bytes) {
  PanoramaJob job{"sky", bytes};
  readPanorama(job);
  OpenedPanorama opened{job.texels ? job.texels->average() : PanoramaTexels{}};
  for (const Message& error : job.report.errors) opened.errors += error.english();
  for (const Message& warning : job.report.warnings) opened.warnings += warning.english();
  return opened;
}

std::string withReplaced(std::string bytes, const std::string& old, const std::string& replacement) {
  return bytes.replace(bytes.find(old), old.size(), replacement);
}

// The fixtures named "ramp" are 32 × 16 texels of this.
void expectRamp(const OpenedPanorama& opened, float tolerance) {
  ASSERT_EQ(opened.errors, "");
  ASSERT_EQ(opened.width, 32);
  ASSERT_EQ(opened.height, 16);
  for (int y = 0; y < 16; ++y) {
    for (int x = 0; x < 32; ++x) {
      const glm::vec3 expected(8 + x / 4.0, 8 + y / 2.0, 4);
      ASSERT_LE(glm::distance(opened.radiance[32 * y + x], expected), tolerance) << x << ", " << y;
    }
  }
}

const std::string kRadianceStart = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n";
const std::string kRgbeOne = "\x80\x80\x80\x81";
const std::string kRgbeSun = "\xc0\x60\x30\x91";  // 0.75 × 2¹⁷, and half and a quarter of that

TEST(Radiance, ReadsRunsAndFlatRows) {
  for (const char* name : {"hdr/ramp.hdr", "hdr/ramp-flat.hdr"}) {
    const OpenedPanorama opened = openPanorama(panoramaFixture(name));
    expectRamp(opened, 0);
    EXPECT_EQ(opened.warnings, "");
  }
}

TEST(Radiance, ReadsOldRunsAndWindowsLineEnds) {
  const OpenedPanorama opened = openPanorama("#?RGBE\r\n# Photoshop\r\nEXPOSURE=2\r\n\r\n-Y 1  +X 4\r\n" +
                                             kRgbeOne + "\1\1\1\2" + kRgbeSun);
  EXPECT_THAT(opened.radiance,
              ElementsAre(glm::vec3(1), glm::vec3(1), glm::vec3(1), glm::vec3(98304, 49152, 24576)));
}

TEST(Radiance, FollowsTheDirectionsOfItsAxes) {
  const std::string texels = kRgbeSun + kRgbeOne + kRgbeOne + kRgbeOne;
  EXPECT_EQ(openPanorama(kRadianceStart + "+Y 2 +X 2\n" + texels).radiance.at(2).r, 98304);
  EXPECT_EQ(openPanorama(kRadianceStart + "-Y 2 -X 2\n" + texels).radiance.at(1).r, 98304);
  EXPECT_THAT(openPanorama(kRadianceStart + "+X 2 -Y 2\n" + texels).errors, HasSubstr("sideways"));
}

TEST(Radiance, ConvertsXyz) {
  // D65's white is (0.9505, 1, 1.089).
  const OpenedPanorama opened =
      openPanorama("#?RADIANCE\nFORMAT=32-bit_rle_xyze\n\n-Y 1 +X 1\n\x7a\x80\x8b\x81");
  EXPECT_LT(glm::distance(opened.radiance.at(0), glm::vec3(1)), 0.015);
}

TEST(Exr, ReadsEveryCompression) {
  for (const char* lossless : {"half", "float", "mixed", "rle", "zip", "piz", "pxr24", "mipmaps"}) {
    SCOPED_TRACE(lossless);
    const OpenedPanorama opened = openPanorama(panoramaFixture("exr/ramp-"s + lossless + ".exr"));
    expectRamp(opened, 0);
    EXPECT_EQ(opened.warnings, "");
  }
  for (const char* lossy : {"b44", "dwaa", "dwab"})
    expectRamp(openPanorama(panoramaFixture("exr/ramp-"s + lossy + ".exr")), 0.25F);
}

// A ramp, with its display window from one corner to the other.
OpenedPanorama rampShownIn(const char* name, std::array<int32_t, 4> corners) {
  const std::string attribute = "displayWindow\0box2i\0\20\0\0\0"s;
  std::string bytes = panoramaFixture("exr/ramp-"s + name + ".exr");
  std::memcpy(&bytes[bytes.find(attribute) + attribute.size()], corners.data(), sizeof corners);
  return openPanorama(bytes);
}

TEST(Exr, ThePictureIsTheDisplayWindow) {
  // Overscan; a render region; both at once; and no overlap.
  for (const std::array<int32_t, 4> corners :
       {std::array{4, 2, 27, 13}, {-4, -2, 35, 17}, {20, -3, 39, 6}, {100, 0, 119, 9}}) {
    const auto [left, top, right, bottom] = corners;
    for (const char* name : {"half", "zip", "mipmaps"}) {
      const OpenedPanorama opened = rampShownIn(name, corners);
      ASSERT_EQ(opened.width, right - left + 1);
      ASSERT_EQ(opened.height, bottom - top + 1);
      EXPECT_EQ(opened.warnings,
                left == 4 ? "" : "sky has data for only part of its picture. The rest is black.");
      for (int y = top; y <= bottom; ++y) {
        for (int x = left; x <= right; ++x) {
          const bool hasData = x >= 0 && x < 32 && y >= 0 && y < 16;
          ASSERT_EQ(opened.radiance[opened.width * (y - top) + x - left],
                    hasData ? glm::vec3(8 + x / 4.0, 8 + y / 2.0, 4) : glm::vec3(0));
        }
      }
    }
  }
  EXPECT_THAT(rampShownIn("half", {0, 0, 19999, 9999}).errors,
              HasSubstr("20000 × 10000 pixels, and the limit"));
}

TEST(Exr, AgreesWithOpenExrsOwnSamples) {
  // DWA is lossy: as OpenEXR's C++ library decodes this sample, it is up to 5.3% from its original.
  for (const auto& [sample, original, loss] : {std::tuple{"comp_piz", "comp_none", 0.0},
                                               {"lineOrder_decreasing", "lineOrder_increasing", 0.0},
                                               {"comp_dwab_v2", "comp_dwab_piz", 0.053}}) {
    const OpenedPanorama opened = openPanorama(openExrSample(sample));
    const OpenedPanorama expected = openPanorama(openExrSample(original));
    ASSERT_EQ(opened.errors + expected.errors, "");
    ASSERT_EQ(opened.radiance.size(), expected.radiance.size());
    for (size_t i = 0; i < opened.radiance.size(); ++i) {
      const glm::vec3 texel = expected.radiance[i];
      ASSERT_LE(glm::distance(opened.radiance[i], texel), loss * glm::length(texel + 0.01F)) << sample;
    }
  }
}

TEST(Exr, FindsThePictureAmongRenderPasses) {
  const OpenedPanorama opened = openPanorama(panoramaFixture("exr/ramp-layers.exr"));
  expectRamp(opened, 0);
  EXPECT_EQ(opened.warnings, "sky has layers. Only ViewLayer.Combined is used.");
}

TEST(Exr, ReadsGrey) {
  EXPECT_EQ(openPanorama(panoramaFixture("exr/grey.exr")).radiance.at(4), glm::vec3(9));
}

TEST(Exr, NamesWhatItDoesNotRead) {
  const std::string attribute = "compression\0compression\0\1\0\0\0"s;
  const std::string ramp = panoramaFixture("exr/ramp-half.exr");
  EXPECT_THAT(openPanorama(withReplaced(ramp, attribute + '\0', attribute + '\12')).errors,
              HasSubstr("HTJ2K"));
  EXPECT_THAT(openPanorama(withReplaced(panoramaFixture("exr/grey.exr"), "Y\0\1"s, "Z\0\1"s)).errors,
              HasSubstr("no R, G and B"));
  EXPECT_THAT(openPanorama(panoramaFixture("exr/aces.exr")).warnings, HasSubstr("other primaries"));
}

TEST(Panorama, AFileCutShortAnywhereIsRefused) {
  for (const char* name : {"hdr/ramp.hdr", "hdr/ramp-flat.hdr", "exr/ramp-half.exr", "exr/ramp-zip.exr"}) {
    const std::string bytes = panoramaFixture(name);
    for (size_t cut = 1; cut <= bytes.size(); cut += 13) {
      const OpenedPanorama opened = openPanorama(bytes.substr(0, bytes.size() - cut));
      ASSERT_NE(opened.errors, "") << name << " without " << cut;
      ASSERT_TRUE(opened.radiance.empty());
    }
  }
  EXPECT_EQ(openPanorama(kRadianceStart + "-Y 2 +X 1\n" + kRgbeOne).errors,
            "sky is damaged or cut short at row 2 of 2.");
}

TEST(Panorama, AHugeOneIsRefusedByItsHeader) {
  const std::string window = "dataWindow\0box2i\0\20\0\0\0\0\0\0\0\0\0\0\0"s;
  for (const std::string& header : {
           kRadianceStart + "-Y 10000 +X 20000\n",
           withReplaced(panoramaFixture("exr/ramp-half.exr"), window + "\37\0\0\0\17\0"s,
                        window + "\x1f\x4e\0\0\x0f\x27"s),
       }) {
    EXPECT_THAT(openPanorama(header).errors, HasSubstr("is 20000 × 10000 pixels, and the limit"));
  }
}

TEST(Panorama, OtherFilesAreNamed) {
  EXPECT_THAT(openPanorama("\n<!DOCTYPE html>").errors, HasSubstr("web page"));
  EXPECT_THAT(openPanorama("version https://git-lfs.github.com/spec/v1\n").errors, HasSubstr("Git LFS"));
  EXPECT_THAT(openPanorama("GIF89a").errors, HasSubstr("expected Radiance"));
  EXPECT_THAT(openPanorama(kRadianceStart + "-Y 0 +X 0\n").errors, HasSubstr("no size"));
}

TEST(Averager, AnUnevenReductionKeepsTheEnergyAndPlaceOfASun) {
  Averager texels(3072, 1536);
  texels.add(1501, 301, std::vector{glm::vec3(9000)});
  // From 1000⅔ to 1001⅓ across and from 200⅔ to 201⅓ down, so a ninth of each of four texels.
  const std::vector<glm::vec3>& radiance = texels.average().radiance;
  for (const int i : {200 * 2048 + 1000, 200 * 2048 + 1001, 201 * 2048 + 1000, 201 * 2048 + 1001})
    EXPECT_FLOAT_EQ(radiance[i].g, 1000);
}

TEST(Averager, EvenLightStaysEven) {
  Averager texels(2500, 1);
  texels.add(0, 0, std::vector(2500, glm::vec3(3)));
  ASSERT_EQ(texels.average().width, 2048);
  for (const glm::vec3& texel : texels.average().radiance) ASSERT_NEAR(texel.r, 3, 1e-5);
}

TEST(Averager, MendsWhatIsNoLight) {
  Averager texels(2, 1);
  texels.add(0, 0, std::vector{glm::vec3(-1, 0, 1e5)});
  EXPECT_FALSE(texels.hasMended());
  texels.add(1, 0, std::vector{glm::vec3(std::nanf(""), std::numeric_limits<float>::infinity(), 1)});
  EXPECT_TRUE(texels.hasMended());
  EXPECT_THAT(texels.average().radiance, ElementsAre(glm::vec3(0, 0, 1e5), glm::vec3(0, 65504, 1)));
}

}  // namespace
}  // namespace lambent
