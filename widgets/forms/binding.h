#pragma once

#include "projects/project.h"

#include <functional>

namespace penumbra {

/// The way from a project to one value in it.
template <class T>
struct Field {
    std::function<T&(Project&)> in;

    /// Goes on to a member: `wholeProject() / &Project::camera / &Camera::position`.
    template <class Member, class Owner>
    Field<Member> operator/(Member Owner::* member) const {
        return {[outer = in, member](Project& project) -> Member& { return outer(project).*member; }};
    }
};

inline Field<Project> wholeProject() {
    return {[](Project& project) -> Project& { return project; }};
}

/// How an editor reads and writes its value. It reads from a scratch copy of the project, which it may alter.
template <class T>
struct Binding {
    std::function<T(Project&)> get;
    std::function<void(Project&, const T&)> set;

    Binding(decltype(get) getter, decltype(set) setter) : get(std::move(getter)), set(std::move(setter)) {}

    /// Also converts, between an enumeration and its index or an integer and a double.
    template <class Stored>
    Binding(const Field<Stored>& field)
        : get([field](Project& project) { return static_cast<T>(field.in(project)); }),
          set([field](Project& project, const T& value) { field.in(project) = static_cast<Stored>(value); }) {}
};

/// What an optional holds, made with its defaults if it is absent.
template <class T>
Field<T> valueOf(const Field<std::optional<T>>& field) {
    return {[field](Project& project) -> T& {
        std::optional<T>& value = field.in(project);
        return value ? *value : value.emplace();
    }};
}

/// Whether an optional is there.
template <class T>
Binding<bool> presenceOf(const Field<std::optional<T>>& field) {
    return {
        [field](Project& project) { return field.in(project).has_value(); },
        [field](Project& project, bool present) { field.in(project) = present ? std::optional(T{}) : std::nullopt; }};
}

} // namespace penumbra
