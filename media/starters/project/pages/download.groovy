layout 'layouts/main.groovy', pageTitle: 'Download', mainContent: contents {
    h1 'Download'
    downloads.each { name, distribution ->
        h2 escape(name)
        p { distribution.description() }
        table {
            thead { tr { ['Version', 'Status', 'File'].each { th scope: 'col', it } } }
            tbody {
                distribution.entries.each { version ->
                    tr {
                        td escape(version.name)
                        td version.stable ? 'Stable' : 'For testing'
                        td { a href: escape(version.url), escape(version.url.tokenize('/').last()) }
                    }
                }
            }
        }
    }
}
