// Lets several Qt Test classes share one program. `test-NAME [CLASS [Qt Test arguments]]` runs all of them, or one.
#pragma once

#include <QObject>
#include <QString>

#include <functional>
#include <map>
#include <memory>

namespace loadwright::test {

using TestFactory = std::function<std::unique_ptr<QObject>()>;

inline std::map<QString, TestFactory> &registry()
{
    static std::map<QString, TestFactory> classes;
    return classes;
}

/// Define one of these, at namespace scope, beside each test class.
template <class TestClass>
struct Registered {
    Registered()
    {
        registry()[QString::fromLatin1(TestClass::staticMetaObject.className()).section(QLatin1String("::"), -1)] = [] {
            return std::make_unique<TestClass>();
        };
    }
};

/// A path in the checkout.
[[nodiscard]] QString sourcePath(const QString &relative);
/// The path of a built program.
[[nodiscard]] QString programPath(const QString &name);

} // namespace loadwright::test
