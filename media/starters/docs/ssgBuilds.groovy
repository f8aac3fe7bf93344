// Each release is a build. To write them all: ssg build -b default -b 1.0
// `folder` is where a release stands below build/.
def releases = [
    [version: '2.0', build: 'default', folder: ''],
    [version: '1.0', build: '1.0', folder: '1.0/'],
]

allBuilds {
    siteSpec {
        siteTitle = 'Slug Manual'
    }

    defaults {
        template = 'page.ejs'
    }

    markdown {
        headingIds = true
        highlight = true
        footnotes = true
        taskLists = true
        alerts = true
    }

    asciidoc {
        attributes 'source-highlighter': 'highlight.js', icons: 'font', idprefix: '', idseparator: '-'
    }
}

releases.each { release ->
    build(release.build) {
        outDir = "build/$release.folder"

        globals {
            current = release
            allReleases = releases
        }

        asciidoc {
            attributes version: release.version
        }
    }
}
