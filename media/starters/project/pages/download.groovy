layout 'layouts/main.groovy', pageTitle: 'Download', mainContent: contents {
    h1 'Download'
    p class: 'lead', 'Take the newest stable version, unless you want to try what comes next.'
    downloads.each { name, distribution ->
        h2 escape(name)
        p { distribution.description() }
        table {
            thead { tr { ['Version', 'Status', 'File'].each { th scope: 'col', it } } }
            tbody {
                distribution.entries.each { version ->
                    tr {
                        td escape(version.name)
                        td { span class: version.stable ? 'badge stable' : 'badge', version.stable ? 'Stable' : 'Preview' }
                        td { a href: escape(version.url), 'aria-label': escape("Download $version.name"), 'Download' }
                    }
                }
            }
        }
    }
}
