nav('aria-label': group) {
    ul {
        menu[group].each { item ->
            def state = item.link == targetPath ? ['aria-current': 'page'] : [:]
            li { a([href: escape(urlBuilder.relative(item.link))] + state, escape(item.name)) }
        }
    }
}
